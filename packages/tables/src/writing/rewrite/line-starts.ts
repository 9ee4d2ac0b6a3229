/** Gives the offset at which a line, from 1, starts. Lines must be asked for in ascending order. */
export function lineStarts(text: string): (line: number) => number {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  return (wanted) => {
    for (; line < wanted; line++) lineEnd.test(text);
    return lineEnd.lastIndex || Number(text[0] === '\ufeff');
  };
}
