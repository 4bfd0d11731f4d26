/** What the app must answer, whichever toolchain runs it. */
export const ANSWERS = [
  '201 {"title":"Emma","id":1}',
  '200 {"title":"Emma","id":1}',
  '400',
  '400',
  '404',
  '200 Malmö',
  '200 <h1>Corner Library</h1><p>1 book</p>',
];

/** Makes the requests behind {@link ANSWERS}. */
export async function visit(url: string): Promise<string[]> {
  const ask = async (path: string, json?: object): Promise<string> => {
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(json) };
    const response = await fetch(url + path, json && post);
    // As Latin-1, the city is right only if the app has encoded it so.
    const text = Buffer.from(await response.arrayBuffer()).toString('latin1');
    return response.ok ? `${response.status} ${text.trim()}` : String(response.status);
  };
  return [
    await ask('/books', { title: 'Emma' }),
    await ask('/books/1'),
    await ask('/books', { title: '' }),
    await ask('/books/one'),
    await ask('/books/2'),
    await ask('/city'),
    await ask('/'),
  ];
}
