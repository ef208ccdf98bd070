// Reloads the page as soon as the server has a build other than the one that
// made it. The socket is reopened, so a restarted server is noticed too.

function followBuilds(pageVersion: string | undefined): void {
  const scheme = location.protocol === "https:" ? "wss:" : "ws:";
  const socket = new WebSocket(`${scheme}//${location.host}/.taryfy/version`);
  socket.onmessage = (event: MessageEvent<string>) => {
    if (event.data !== pageVersion) location.reload();
  };
  socket.onclose = () => setTimeout(() => followBuilds(pageVersion), 1000);
}

followBuilds(document.currentScript?.dataset["version"]);
