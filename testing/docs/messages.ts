import ts from 'typescript';
import { root } from '../packages/run.ts';

/** The English of each message by its code: the two strings in a row that a call of `t` and the like is given. */
export function messagesInSource(folders) {
  const messages = new Map();
  function visit(node) {
    if (ts.isCallExpression(node) && /^(?:.*\.)?(?:t|reject|refuse|reportThrown)$/.test(node.expression.getText())) {
      const at = node.arguments.findIndex(ts.isStringLiteral);
      const [code, english] = node.arguments.slice(at);
      if (at !== -1 && english) messages.set(code.text, ts.isStringLiteral(english) ? english.text : undefined);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of folders.flatMap((folder) => ts.sys.readDirectory(`${root}/${folder}`, ['.ts', '.tsx']))) {
    visit(ts.createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest, true));
  }
  return messages;
}
