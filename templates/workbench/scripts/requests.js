// Talk to the server. Addresses are relative, so each one carries the token.

export class Refusal extends Error {
  constructor(problems, reached = true) {
    super(problems.join(" "));
    Object.assign(this, { problems, reached });
  }
}

// Gives the server's JSON. A file that it sends is downloaded.
export async function post(address, content) {
  const body = content instanceof Blob ? content : JSON.stringify(content);
  const response = await fetch(address, { method: "POST", body }).catch(() => null);
  const name = response?.headers.get("Content-Disposition")?.split("''")[1];
  if (name) return download(decodeURIComponent(name), await response.blob());
  const answer = await response?.json().catch(() => null);
  if (!answer) throw new Refusal([document.body.dataset.unreachable], false);
  if (!response.ok) throw new Refusal(answer.problems);
  return answer;
}

export function download(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  return {};
}

// A browser may be set to refuse all storage.
export function kept(storage, key) {
  try {
    return window[storage].getItem(key);
  } catch {
    return null;
  }
}

export function paragraph(text, className = "") {
  return Object.assign(document.createElement("p"), { textContent: text, className });
}
