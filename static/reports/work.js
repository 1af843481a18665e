// Fetches long work from the server (`responses.with_progress`), and follows its progress.

const LOST = "The server stopped answering. Check that it is running, and try again.";

/** Gives the work's result, or throws an Error whose message is for the user. */
export async function fetchWork(url, onProgress, signal) {
  const lost = (error) => {
    throw signal?.aborted ? error : new Error(LOST);
  };
  const response = await fetch(url, { signal }).catch(lost);
  if (response.redirected) throw new Error("You are signed out. Reload the page to sign in.");
  if (!response.ok) throw new Error(`The server refused this (${response.status}). Reload the page.`);
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let unread = "";
  for (;;) {
    const { value, done } = await reader.read().catch(lost);
    if (done) throw new Error(LOST);
    const lines = (unread + decoder.decode(value, { stream: true })).split("\n");
    unread = lines.pop();
    for (const message of lines.map((line) => JSON.parse(line))) {
      if ("result" in message) return message.result;
      if ("error" in message) throw new Error(message.error);
      onProgress(message.progress);
    }
  }
}
