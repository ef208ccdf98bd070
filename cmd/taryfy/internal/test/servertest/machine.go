package servertest

import (
	"cmp"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"
	"time"

	"golang.org/x/crypto/bcrypt"
)

// machine is the made-up host that one server runs on.
type machine struct {
	Options
	tb      testing.TB
	program string
	folder  string // holds the server's own files
	home    string // the account's folder, as the server sees it
	server  *Server
}

const accountID = 1000

func newMachine(tb testing.TB, program string, o Options) *machine {
	tb.Helper()
	found, err := exec.LookPath(program)
	if err != nil {
		found, err = exec.LookPath("/usr/sbin/" + program)
	}
	if err != nil || runtime.GOOS != "linux" {
		lacking(tb, "this test needs Linux and %s", program)
	}
	if output, err := exec.Command("unshare", "--map-root-user", "--mount", "true").CombinedOutput(); err != nil {
		lacking(tb, "this test needs user namespaces: %v: %s", err, output)
	}
	if o.Chroot && os.Getuid() != 0 {
		lacking(tb, "only root can start a server with a chroot")
	}
	o.Folder = cmp.Or(o.Folder, "www")
	m := &machine{Options: o, tb: tb, program: found, folder: tb.TempDir(), home: "/run/konto"}
	m.server = &Server{User: user, Password: password, Host: outerAddress, Relay: newRelay(tb), Log: m.write("log", "")}
	m.server.Port = m.server.listen(tb)
	if m.server.Path = path.Join(m.home, o.Folder); o.Chroot {
		m.server.Path = "/" + o.Folder
	}
	return m
}

// write saves one of the server's own files, and returns its path.
func (m *machine) write(name, text string) string {
	file := filepath.Join(m.folder, name)
	check(m.tb, os.MkdirAll(filepath.Dir(file), 0o755))
	check(m.tb, os.WriteFile(file, []byte(text), 0o600))
	return file
}

// setUp runs as root of the namespaces, in the machine's folder. The server gets
// a process namespace too, so that its children end with it. The shell stays as its
// first process, since vsftpd crashes on being handed an orphan.
const setUp = `set -e
mount --bind passwd /etc/passwd
mount --bind pam.d /etc/pam.d
mount -t tmpfs -o mode=755 none /run
mkdir /run/sshd /run/empty "$ACCOUNT"
if [ "$QUOTA" = 0 ]; then mount --bind account "$ACCOUNT"; else mount -t tmpfs -o "mode=755,size=${QUOTA}k" none "$ACCOUNT"; fi
mkdir -p "$ACCOUNT/$FOLDER"
if [ "$CHROOT" = true ]; then chown "$ID" "$ACCOUNT/$FOLDER"; "$@"; exit; fi
unshare --map-user="$ID" --map-group="$ID" "$@"; exit`

// start runs the server until the test ends.
func (m *machine) start(args ...string) {
	m.tb.Helper()
	hash, err := bcrypt.GenerateFromPassword([]byte(password), bcrypt.MinCost)
	check(m.tb, err)
	accounts := fmt.Sprintf("%s:%s:%d:%[3]d::%s:/bin/sh\n", user, hash, accountID, m.home) +
		"root:*:0:0::/:/bin/false\nsshd:*:100:65534::/:/bin/false\nnobody:*:65534:65534::/:/bin/false\n"
	check(m.tb, os.Chmod(m.write("passwd", accounts), 0o644))
	m.write("pam.d/other", "auth required pam_unix.so nodelay\naccount required pam_permit.so\n")
	check(m.tb, os.Mkdir(filepath.Join(m.folder, "account"), 0o755))

	namespaces := []string{"--mount", "--pid", "--kill-child"}
	if !m.Chroot {
		namespaces = append(namespaces, "--map-root-user")
	}
	command := exec.Command("unshare", append(append(namespaces, "sh", "-c", setUp, "sh", m.program), args...)...)
	command.Dir = m.folder
	command.Env = []string{
		"PATH=/usr/sbin:/usr/bin:/sbin:/bin", "ACCOUNT=" + m.home, "FOLDER=" + m.Folder,
		"QUOTA=" + strconv.Itoa(m.QuotaKiB), "CHROOT=" + strconv.FormatBool(m.Chroot), "ID=" + strconv.Itoa(accountID),
	}
	log, err := os.OpenFile(m.server.Log, os.O_RDWR|os.O_APPEND, 0)
	check(m.tb, err)
	defer log.Close()
	command.Stdin, command.Stdout, command.Stderr = log, log, log // vsftpd complains on descriptor 0
	check(m.tb, command.Start())
	ended := make(chan struct{})
	go func() {
		_ = command.Wait()
		close(ended)
	}()
	m.tb.Cleanup(func() {
		_ = command.Process.Kill()
		<-ended
	})
	m.await(ended)

	m.server.Folder = filepath.Join(m.folder, "account", m.Folder)
	if m.QuotaKiB > 0 { // that disk is mounted for the server alone
		m.server.Folder = fmt.Sprintf("/proc/%d/root%s/%s", command.Process.Pid, m.home, m.Folder)
	}
}

func (m *machine) await(ended <-chan struct{}) {
	m.tb.Helper()
	for giveUp := time.After(time.Minute); ; {
		if conn, err := net.Dial("tcp", innerAddress+":"+strconv.Itoa(m.server.Port)); err == nil {
			_ = conn.Close()
			return
		}
		select {
		case <-time.After(10 * time.Millisecond):
			continue
		case <-ended:
		case <-giveUp:
		}
		log, _ := os.ReadFile(m.server.Log)
		m.tb.Fatalf("%s did not start:\n%s", m.program, log)
	}
}
