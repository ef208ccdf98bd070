publish.sites-files-errors: the site's files have errors
publish.writing-files: Writing files
publish.compiling-estimator-done-once: Compiling the estimator, which is done once
publish.reading-tariffs: Reading tariffs
publish.drafts-left-out-publish-one: "Drafts left out: {count} ({named}). To publish one, remove its line status: draft."
publish.site-still-made-up-example: The site still has the made-up example. Delete {file} and build again before you upload it.
publish.copy-taryfy-needs-go-compile: this copy of taryfy needs Go to compile the estimator, and the go command is not on PATH; install Go, or use a release archive, which needs none

publish.site-would-take-place-files: "The site would take the place of files that taryfy did not put there, or that somebody has changed: {few}. They may belong to another website. Replace them?"
publish.site-not-sent-would-take: "the site was not sent, as it would take the place of files that taryfy did not put there, or that somebody has changed: {few}"
publish.password: Password of {user} at {host}
publish.needs-password: "{host} needs the password of {user}"
publish.refused-login-name-password-wrong: "{host} refused the login {user}: the name or the password is wrong"
publish.server-refused-password-password: The server refused that password. Password of {user} at {host}
publish.password-not-remembered-systems-keyring: "The password was not remembered: this system's keyring is not available."
publish.not-ordinary-file: "{name} is not an ordinary file"
publish.busy-allows-no-more-connections: "{host} is busy or allows no more connections ({said}); close other FTP programs and try again"
publish.data-connection-failed-if-happens: the data connection to {host} failed ({said}); if that happens again, try sftp://
publish.server-refused-account-may-full: the server refused ({said}); the account may be full, or lack the right
publish.offers-only-plain-ftp-would: "{host} offers only plain FTP, which would expose the password, so nothing was sent; try sftp://, or ask your hosting provider to turn on FTPS"
publish.cannot-agree-encryption: "cannot agree on encryption with {host}: {cause}"
publish.refused-login: "{host} refused the login {user}: {cause}"
publish.cannot-open-ftps-data-connection: cannot open FTP's data connection to {address}; a firewall may block passive mode, so try sftp://
publish.cannot-write: "cannot write {path}: {cause}"
publish.cannot-read: "cannot read {path}: {cause}"
publish.disk-full: the disk is full
publish.way-not-written-by-taryfy: "{path} is in the way and was not written by taryfy; move it, delete it or choose another output folder"
publish.server-could-not-remembered: "The server could not be remembered: {cause}."
publish.identity-changed-nothing-sent-somebody: "the identity of {host} has changed, so nothing was sent. Somebody may be posing as the server; ask your hosting provider whether this is theirs: {what}, fingerprint {fingerprint}"
publish.first-connection-shows-fingerprint-your: This is the first connection to {host}. It shows {what}, with the fingerprint {fingerprint}. Your hosting provider can confirm it. Trust this server?
publish.not-trusted-yet-nothing-sent: "{host} is not trusted yet, so nothing was sent. It shows {what}, with the fingerprint {fingerprint}"
publish.certificate-self-signed-expired-unknown: a certificate for {few:quoted} that is self-signed, expired or of an unknown issuer
publish.valid-certificate-another-name: a valid certificate, but for another name, {few:quoted}
publish.cannot-find-server-check-name: cannot find the server {host}; check its name and your internet connection
publish.cannot-connect-check-servers-name: cannot connect to {address}; check the server's name and port, and whether a firewall is in the way
publish.does-not-answer-server-check: "{address} does not answer as an {to-upper} server; check the port, or try {other}://"
publish.stopped-answering: "{host} has stopped answering"
publish.connection-lost: the connection to {host} was lost
publish.output-folder-no-name: the output folder has no name
publish.output-folder-overlaps-sites-sources: the output folder {out} overlaps the site's sources in {folder}; choose a folder of its own, such as public
publish.no-folder-server-create: There is no folder {root} on the server. Create it?
publish.no-folder: there is no folder {wanted} on {host}
publish.folders: "{problem}; the folders in {near} are: {few}"
publish.server-would-not-store-most: the server would not store it, most likely because the account's space is full
publish.took-login-offers-account-no: "{host} took the login, but offers this account no SFTP"
publish.server-refused-account-may-full-lack: the server refused; the account may be full, or lack the right
publish.takes-no-password-none-your: "{host} takes no password for {user}, and none of your SSH keys; name the right key's file in TARYFY_SSH_KEY"
publish.offers-only-outdated-encryption: "{host} offers only outdated encryption"
publish.cannot-use-private-key-opensshs: "cannot use {file} as a private key in OpenSSH's format: {cause}"
publish.passphrase-key: Passphrase of the key {locked}
publish.passphrase-key-missing-wrong: the passphrase of the key {locked} is missing or wrong
publish.key-type: a key of the type {type}
publish.plain-ftp-would-send-password: plain FTP would send the password unencrypted; begin the address with ftps:// or sftp://
publish.give-folder-file-whose-name: give a folder, a file whose name ends in .zip, sftp://user@server/folder or ftps://user@server/folder
publish.leave-password-out-address-will: leave the password out of the address; it will be asked for, or taken from TARYFY_PASSWORD
publish.address-lacks-login-user-server: "the address lacks the login: {kind}://user@server/folder"
publish.after-servers-name-colon-comes: after the server's name and a colon comes a port's number; put a slash before the folder

publish.open-preview-on-loopback: Open the preview at 127.0.0.1 or localhost.
publish.no-such-page: No such page
publish.site-errors: The site has errors
publish.mend-them-save-page-will: Mend them and save; this page will reload.
publish.drafts-will-not-published: "Drafts, which will not be published: {count}"
publish.port-already-use-close-program: port {port} is already in use; close the program that holds it, or choose another with --port
publish.cannot-listen-port: "cannot listen on port {port}: {cause}"
publish.errors-mended: The errors are mended.
publish.cannot-watch-changes: "cannot watch {folder} for changes: {cause}"

publish.not-yet-known-where-site: it is not yet known where this site goes
publish.dry-run-nothing-changed-files: "A dry run: nothing was changed in {target}. Files: {count} to send, {unchanged} unchanged, {count2} to remove."
publish.site-server-files-sent-unchanged: "The site is on the server, in {target}. Files: {count} sent, {unchanged} unchanged, {count2} removed."
publish.site-files-written-unchanged-removed: "The site is in {target}. Files: {count} written, {unchanged} unchanged, {count2} removed."
publish.copies-files-replaced: Copies of the files that were replaced are in {kept}.
publish.public-site-could-not-checked: "The public site could not be checked: {cause}."
publish.compiling-bill-estimator-from-go: Compiling the bill estimator from Go to WebAssembly. This is done once, and can take a minute; the prices can be read meanwhile.
publish.estimator-ready: The estimator is ready.
publish.publish-to: "publish_to in {settings-file}: {cause}"
publish.give-sites-whole-address-such: give the site's whole address, such as https://example.org/woda/
publish.sites-settings-could-not-saved: "The site's settings could not be saved: {cause}."
publish.target-address-remembered-sites-settings: The target and the address are remembered in the site's settings.
publish.target-remembered-sites-settings: The target is remembered in the site's settings.
publish.address-remembered-sites-settings: The address is remembered in the site's settings.
publish.connecting-again: Connecting again
publish.upload-not-finished-publishing-again: "the upload is not finished: {cause}. Publishing again will finish it"
publish.publishing-will-ask: "Publishing will ask: {text}"
publish.connecting: Connecting to {host}
publish.comparing-files: Comparing files
publish.sending-files: Sending files
publish.putting-files-place: Putting files in place

publish.more: "{path} and {count} more"
publish.servers-content-security-policy-blocks: "The server's Content-Security-Policy blocks what the pages and the estimator need. Ask its administrator to allow: {detail}"
publish.server-sends-damaged-file-can: "The server sends a damaged file, which can stop the estimator: {which}. Publish again; if that does not help, the server alters files as it sends them."
publish.server-sends-error-page-another: "The server sends an error page or another page, marked as a success (200), in place of a file: {which}. If the file has been published, a rewrite rule or a firewall catches its address."
publish.server-answers-error-ask-administrator: "The server answers with the error {detail} for: {which}. Ask its administrator to check the files' permissions and the server's rules."
publish.estimator-cannot-start-without-if: "The estimator cannot start without: {which}. If publishing again does not help, ask the server's administrator to let it send files that end in .gz."
publish.server-gives-wrong-content-type: "The server gives the wrong Content-Type, {detail:quoted}, so browsers will not use: {which}."
publish.server-says-pages-garbles-polish: The server says that the pages are in {detail}, which garbles Polish letters. Ask its administrator to set UTF-8.
publish.cannot-find-server-check-address: cannot find the server of {address}; check the address and your internet connection
publish.certificate-browsers-would-refuse-tell: "{address} has a certificate that browsers would refuse; tell your hosting provider"
publish.redirects-circle: "{address} redirects in a circle"
publish.does-not-answer: "{address} does not answer"
publish.serves-current-site-files-checked: "{address} serves the current site. Files checked: {checked}."
publish.serves-site-built-tariffs-same: "{address} serves the site as it was built on {built-on}. The tariffs are the same, and pages follow the reader's clock; publish again to bring the data files and the pages without JavaScript up to today."
publish.current-files-server-keeps-them: "{address} has the current files, but its server keeps them from working as they should."
publish.site-not-check-address-site: The site is not at {address}. Check that address, and that the site goes to the folder which it shows.
publish.does-not-serve-current-site: "{address} does not serve the current site. Files checked: {checked}, stale: {count}, missing: {count2}."

publish.sites-public-address-not-known: the site's public address is not known
publish.checking-public-site: Checking the public site

publish.server-took-file-does-not: the server took the file but does not hold all of it; the account's space may be full
publish.site-cannot-file-named-name: "the site cannot have a file named {path:quoted}: the name is unsafe, reserved or not valid on Windows"
publish.two-parts-site-need-path: two parts of the site need the path {path:quoted}
publish.would-same-name-windows-macos: "{path:quoted} and {path2:quoted} would be the same name on Windows or macOS; rename one"
publish.changed-while-being-sent-publish: "{path} changed while it was being sent; publish again"
publish.another-computer-began-publish-same: another computer began to publish to the same folder, so this upload gave way; publish again when that one is done
publish.site-partly-updated-build-again: "{err}; the site is partly updated ({cause}), so build it again"
