package servertest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"
)

// FTPS starts vsftpd with an expired, self-signed certificate. As on shared hosts,
// a data connection must resume the TLS session of the control connection.
func FTPS(tb testing.TB, o Options) *Server {
	tb.Helper()
	m := newMachine(tb, "vsftpd", o)
	settings := map[string]any{
		"listen": true, "listen_address": innerAddress, "listen_port": m.server.Port,
		"write_enable": true, "delay_failed_login": 0,
		"ssl_enable": !o.NoTLS, "implicit_ssl": o.Implicit, "require_ssl_reuse": true, "rsa_cert_file": m.writeCertificate(),
		"xferlog_enable": true, "log_ftp_protocol": true, "vsftpd_log_file": m.server.Log,
		"seccomp_sandbox": false, "isolate": false, "isolate_network": false,
	}
	maps.Copy(settings, m.ftpAccount())
	dataPort := m.server.listen(tb)
	settings["pasv_min_port"], settings["pasv_max_port"] = dataPort, dataPort
	if o.WrongAddress {
		settings["pasv_address"], settings["cmds_denied"] = "127.0.0.3", "EPSV"
	}
	if o.OneConnection {
		settings["max_clients"] = 1
	}
	var config strings.Builder
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		value := settings[name]
		if on, isSwitch := value.(bool); isSwitch {
			value = map[bool]string{true: "YES", false: "NO"}[on]
		}
		fmt.Fprintf(&config, "%s=%v\n", name, value)
	}
	m.start(m.write("vsftpd.conf", config.String()))
	m.server.setURL("ftps")
	return m.server
}

// ftpAccount is a system account in a chroot, whose new files are private. Without
// root, vsftpd has only its guest account, here given a password and full rights.
func (m *machine) ftpAccount() map[string]any {
	if m.Chroot {
		return map[string]any{
			"anonymous_enable": false, "local_enable": true, "pam_service_name": "other",
			"chroot_local_user": true, "secure_chroot_dir": "/run/empty", "local_umask": "077",
		}
	}
	m.server.User = "ftp"
	return map[string]any{
		"run_as_launching_user": true, "ftp_username": user, "anonymous_enable": true, "anon_root": m.home, "anon_umask": "022", "anon_world_readable_only": false,
		"secure_email_list_enable": true, "email_password_file": m.write("passwords", password+"\n"),
		"anon_upload_enable": true, "anon_mkdir_write_enable": true, "anon_other_write_enable": true,
		"allow_anon_ssl": true, "force_anon_logins_ssl": true, "force_anon_data_ssl": true,
	}
}

func (m *machine) writeCertificate() (file string) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	check(m.tb, err)
	template := &x509.Certificate{Subject: pkix.Name{CommonName: "hosting.example"}, NotAfter: time.Now().AddDate(-1, 0, 0)}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	check(m.tb, err)
	private, err := x509.MarshalPKCS8PrivateKey(key)
	check(m.tb, err)
	m.server.Fingerprint = strings.ReplaceAll(fmt.Sprintf("% X", sha256.Sum256(certificate)), " ", ":")
	return m.write("certificate.pem", string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}))+
		string(pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})))
}
