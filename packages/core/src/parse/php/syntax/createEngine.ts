// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- A declaration of modules cannot be imported.
/// <reference path="./phpParser.d.ts" />

// php-parser reads `process.arch` as it loads, which throws in a browser. So it loads between these two steps, with
// nothing else in between. It is bundled because the import of a dependency would be moved above the first.
import { takeBackProcess } from './lendProcess';
import PhpParser from 'php-parser/src/index.js';
import type { Node } from './Node';

/*! php-parser is bundled with this file.

Copyright (c) 2014, Glayzzle
All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

* Redistributions of source code must retain the above copyright notice, this
  list of conditions and the following disclaimer.

* Redistributions in binary form must reproduce the above copyright notice,
  this list of conditions and the following disclaimer in the documentation
  and/or other materials provided with the distribution.

* Neither the name of test-bsd nor the names of its
  contributors may be used to endorse or promote products derived from
  this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.*/
takeBackProcess();

/** The part of php-parser that is used here. */
export interface Engine {
  lexer: { lex(): number | string; input(): string; yytext: string; yylloc: { first_offset: number } };
  ast: { constructor: { precedence: Record<'.' | '<' | '<<', number> } };
  tokens: { names: Record<string, number> };
  parseEval(code: string): { children: Node[] };
}

export function createEngine(): Engine {
  const engine = new PhpParser({ parser: { version: '8.4' }, ast: { withPositions: true } }) as Engine;
  // The parser ranks `.` with `+`, as PHP 7 did. Since PHP 8 it is between the comparisons and the shifts.
  const { precedence } = engine.ast.constructor;
  precedence['.'] = (precedence['<'] + precedence['<<']) / 2;
  return engine;
}
