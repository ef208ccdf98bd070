package servertest

import (
	"crypto/ed25519"
	"encoding/pem"
	"fmt"
	"testing"

	"golang.org/x/crypto/ssh"
)

// SFTP starts OpenSSH, which takes a password or the given key. As on many hosts,
// new files are private until the client says otherwise.
func SFTP(tb testing.TB, o Options) *Server {
	tb.Helper()
	m := newMachine(tb, "sshd", o)
	_, key, err := ed25519.GenerateKey(nil)
	check(tb, err)
	block, err := ssh.MarshalPrivateKey(key, "")
	check(tb, err)
	public, err := ssh.NewPublicKey(key.Public())
	check(tb, err)
	m.server.Fingerprint, m.server.HostKey = ssh.FingerprintSHA256(public), string(ssh.MarshalAuthorizedKey(public))

	subsystem := "internal-sftp -u 077"
	if o.NoRenameOver {
		subsystem += " -P posix-rename"
	}
	config := fmt.Sprintf(`ListenAddress %s:%d
HostKey %q
AuthorizedKeysFile %q
Subsystem sftp %s
PidFile none
StrictModes no
UsePAM no
`, innerAddress, m.server.Port, m.write("host_key", string(pem.EncodeToMemory(block))), m.write("authorized_keys", o.AuthorizedKey), subsystem)
	if o.Chroot {
		config += "ChrootDirectory " + m.home + "\n"
	}
	if o.OneConnection {
		config += "MaxStartups 1\nMaxSessions 1\n"
	}
	m.start("-D", "-e", "-f", m.write("sshd_config", config))
	m.server.setURL("sftp")
	return m.server
}
