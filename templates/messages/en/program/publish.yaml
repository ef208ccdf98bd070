publish.sources-have-errors: the site's files have errors
publish.writing-files: Writing files
publish.compiling-engine: Compiling the estimator, which is done once
publish.reading-tariffs: Reading tariffs
publish.drafts-left-out: "Drafts left out: {count} ({named}). To publish one, remove its line status: draft."
publish.example-left-in: The site still has the made-up example. Delete {file} and build again before you upload it.
publish.go-not-found: this copy of taryfy needs Go to compile the estimator, and the go command is not on PATH; install Go, or use a release archive, which needs none

publish.ask-replace-files: "The site would take the place of files that taryfy did not put there, or that somebody has changed: {names}. They may belong to another website. Replace them?"
publish.files-in-the-way: "the site was not sent, as it would take the place of files that taryfy did not put there, or that somebody has changed: {names}"
publish.ask-password: Password of {user} at {host}
publish.needs-password: "{host} needs the password of {user}"
publish.wrong-password: "{host} refused the login {user}: the name or the password is wrong"
publish.ask-password-again: The server refused that password. Password of {user} at {host}
publish.no-keyring: "The password was not remembered: this system's keyring is not available."
publish.not-a-plain-file: "{name} is not an ordinary file"
publish.server-busy: "{host} is busy or allows no more connections ({said}); close other FTP programs and try again"
publish.data-connection-failed: the data connection to {host} failed ({said}); if that happens again, try sftp://
publish.ftps-refused: the server refused ({said}); the account may be full, or lack the right
publish.only-plain-ftp: "{host} offers only plain FTP, which would expose the password, so nothing was sent; try sftp://, or ask your hosting provider to turn on FTPS"
publish.tls-failed: "cannot agree on encryption with {host}: {cause}"
publish.refused-login: "{host} refused the login {user}: {cause}"
publish.passive-mode-blocked: cannot open FTP's data connection to {address}; a firewall may block passive mode, so try sftp://
publish.cannot-write: "cannot write {path}: {cause}"
publish.cannot-read: "cannot read {path}: {cause}"
publish.disk-full: the disk is full
publish.in-the-way: "{path} is in the way and was not written by taryfy; move it, delete it or choose another output folder"
publish.identity-not-saved: "The server could not be remembered: {cause}."
publish.identity-changed: "the identity of {host} has changed, so nothing was sent. Somebody may be posing as the server; ask your hosting provider whether this is theirs: {what}, fingerprint {fingerprint}"
publish.ask-trust: This is the first connection to {host}. It shows {what}, with the fingerprint {fingerprint}. Your hosting provider can confirm it. Trust this server?
publish.not-trusted: "{host} is not trusted yet, so nothing was sent. It shows {what}, with the fingerprint {fingerprint}"
publish.certificate-invalid: a certificate for {names:quoted} that is self-signed, expired or of an unknown issuer
publish.certificate-for-other-name: a valid certificate, but for another name, {names:quoted}
publish.server-not-found: cannot find the server {host}; check its name and your internet connection
publish.cannot-connect: cannot connect to {address}; check the server's name and port, and whether a firewall is in the way
publish.wrong-protocol: "{address} does not answer as an {protocol} server; check the port, or try {other}://"
publish.stopped-answering: "{host} has stopped answering"
publish.connection-lost: the connection to {host} was lost
publish.output-unnamed: the output folder has no name
publish.output-overlaps-sources: the output folder {out} overlaps the site's sources in {folder}; choose a folder of its own, such as public
publish.ask-create-folder: There is no folder {root} on the server. Create it?
publish.no-folder: there is no folder {wanted} on {host}
publish.folders-nearby: "{problem}; the folders in {near} are: {names}"
publish.server-full: the server would not store it, most likely because the account's space is full
publish.no-sftp: "{host} took the login, but offers this account no SFTP"
publish.sftp-refused: the server refused; the account may be full, or lack the right
publish.no-key-accepted: "{host} takes no password for {user}, and none of your SSH keys; name the right key's file in TARYFY_SSH_KEY"
publish.outdated-encryption: "{host} offers only outdated encryption"
publish.bad-private-key: "cannot use {file} as a private key in OpenSSH's format: {cause}"
publish.ask-passphrase: Passphrase of the key {file}
publish.wrong-passphrase: the passphrase of the key {file} is missing or wrong
publish.key-type: a key of the type {type}
publish.ftp-refused: plain FTP would send the password unencrypted; begin the address with ftps:// or sftp://
publish.bad-target: give a folder, a file whose name ends in .zip, sftp://user@server/folder or ftps://user@server/folder
publish.password-in-address: leave the password out of the address; it will be asked for, or taken from TARYFY_PASSWORD
publish.login-missing: "the address lacks the login: {kind}://user@server/folder"
publish.bad-port: after the server's name and a colon comes a port's number; put a slash before the folder

publish.open-preview-on-loopback: Open the preview at 127.0.0.1 or localhost.
publish.no-such-page: No such page
publish.preview-has-errors: The site has errors
publish.preview-will-reload: Mend them and save; this page will reload.
publish.preview-drafts: "Drafts, which will not be published: {count}"
publish.port-in-use: port {port} is already in use; close the program that holds it, or choose another with --port
publish.cannot-listen: "cannot listen on port {port}: {cause}"
publish.errors-mended: The errors are mended.
publish.cannot-watch: "cannot watch {folder} for changes: {cause}"

publish.target-unknown: it is not yet known where this site goes
publish.dry-run-done: "A dry run: nothing was changed in {target}. Files: {written} to send, {unchanged} unchanged, {removed} to remove."
publish.upload-done: "The site is on the server, in {target}. Files: {written} sent, {unchanged} unchanged, {removed} removed."
publish.writing-done: "The site is in {target}. Files: {written} written, {unchanged} unchanged, {removed} removed."
publish.copies-kept: Copies of the files that were replaced are in {kept}.
publish.not-verified: "The public site could not be checked: {cause}."
publish.compiling-engine-for-preview: Compiling the bill estimator from Go to WebAssembly. This is done once, and can take a minute; the prices can be read meanwhile.
publish.engine-ready: The estimator is ready.
publish.bad-saved-target: "publish_to in {settings-file}: {cause}"
publish.bad-base-url: give the site's whole address, such as https://example.org/woda/
publish.settings-not-saved: "The site's settings could not be saved: {cause}."
publish.target-and-address-saved: The target and the address are remembered in the site's settings.
publish.target-saved: The target is remembered in the site's settings.
publish.address-saved: The address is remembered in the site's settings.
publish.connecting-again: Connecting again
publish.upload-unfinished: "the upload is not finished: {cause}. Publishing again will finish it"
publish.publishing-will-ask: "Publishing will ask: {text}"
publish.connecting: Connecting to {host}
publish.comparing-files: Comparing files
publish.sending-files: Sending files
publish.moving-files-in: Putting files in place

publish.and-more: "{path} and {count} more"
publish.policy-blocks: "The server's Content-Security-Policy blocks what the pages and the estimator need. Ask its administrator to allow: {detail}"
publish.served-damaged: "The server sends a damaged file, which can stop the estimator: {which}. Publish again; if that does not help, the server alters files as it sends them."
publish.served-error-page: "The server sends an error page or another page, marked as a success (200), in place of a file: {which}. If the file has been published, a rewrite rule or a firewall catches its address."
publish.served-error: "The server answers with the error {detail} for: {which}. Ask its administrator to check the files' permissions and the server's rules."
publish.engine-not-served: "The estimator cannot start without: {which}. If publishing again does not help, ask the server's administrator to let it send files that end in .gz."
publish.wrong-content-type: "The server gives the wrong Content-Type, {detail:quoted}, so browsers will not use: {which}."
publish.wrong-charset: The server says that the pages are in {detail}, which garbles Polish letters. Ask its administrator to set UTF-8.
publish.site-server-not-found: cannot find the server of {address}; check the address and your internet connection
publish.site-certificate-invalid: "{address} has a certificate that browsers would refuse; tell your hosting provider"
publish.redirect-loop: "{address} redirects in a circle"
publish.does-not-answer: "{address} does not answer"
publish.site-current: "{address} serves the current site. Files checked: {checked}."
publish.site-from-earlier-day: "{address} serves the site as it was built on {built-on}. The tariffs are the same, and pages follow the reader's clock; publish again to bring the data files and the pages without JavaScript up to today."
publish.site-current-but-broken: "{address} has the current files, but its server keeps them from working as they should."
publish.site-not-there: The site is not at {address}. Check that address, and that the site goes to the folder which it shows.
publish.site-stale: "{address} does not serve the current site. Files checked: {checked}, stale: {stale}, missing: {missing}."

publish.base-url-unknown: the site's public address is not known
publish.checking-public-site: Checking the public site

publish.stored-incomplete: the server took the file but does not hold all of it; the account's space may be full
publish.unsafe-file-name: "the site cannot have a file named {path:quoted}: the name is unsafe, reserved or not valid on Windows"
publish.path-taken-twice: two parts of the site need the path {path:quoted}
publish.names-collide: "{path:quoted} and {other:quoted} would be the same name on Windows or macOS; rename one"
publish.changed-while-sent: "{path} changed while it was being sent; publish again"
publish.taken-over: another computer began to publish to the same folder, so this upload gave way; publish again when that one is done
publish.partly-updated: "{err}; the site is partly updated ({cause}), so build it again"
