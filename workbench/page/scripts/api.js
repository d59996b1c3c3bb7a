// Requests to the server.

export class Refusal extends Error {
  constructor(answer) {
    super(answer.error);
    this.answer = answer;
  }
}

export async function ask(path, body) {
  const headers = { "Content-Type": "application/json", "Accept-Language": document.documentElement.lang };
  const response = await fetch(path, body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers });
  const answer = await response.json();
  if (!response.ok) throw new Refusal(answer);
  return answer;
}

// Of overlapping calls, such as one for each keystroke, only the newest may show its result.
// `work` gets a function that says whether it is still the newest.
export function newestOnly(work, pause = 0) {
  let newest = 0;
  return async (...given) => {
    const own = ++newest;
    await new Promise((resume) => setTimeout(resume, pause));
    if (own === newest) await work(() => own === newest, ...given);
  };
}
