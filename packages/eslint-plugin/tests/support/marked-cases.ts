const MARK = /\/\/ report(?: (\w+))?$/;

/**
 * Turns `{ [name]: code }` into cases for `testRule`. A line that ends in `// report` or `// report messageId` must be
 * reported; code with no such line is valid. In place of the code, `{ code, fix, suggestion, ...case }` gives a rewrite
 * as `[before, after]` pairs, and anything else that a case may have.
 */
export function markedCases(defaultMessageId, table, shared = {}) {
  const cases = { valid: [], invalid: [] };
  for (const [name, entry] of Object.entries(table)) {
    const { code, fix, suggestion, data, ...rest } = typeof entry === "string" ? { code: entry } : entry;
    const suggestions = suggestion && [{ messageId: suggestion.messageId, output: rewrite(code, suggestion.edits) }];
    const errors = code.split(/\r?\n/).flatMap((text, index) => {
      const mark = MARK.exec(text);
      if (!mark) return [];
      return [
        {
          line: index + 1,
          messageId: mark[1] ?? defaultMessageId,
          ...(data && { data }),
          ...(suggestions && { suggestions }),
        },
      ];
    });
    const test = { name, code, ...shared, ...rest };
    if (errors.length === 0) cases.valid.push(test);
    else cases.invalid.push({ output: fix ? rewrite(code, fix) : null, ...test, errors });
  }
  return cases;
}

function rewrite(code, pairs) {
  return pairs.reduce((text, [before, after]) => {
    if (!text.includes(before)) throw new Error(`The case has no "${before}" to rewrite.`);
    return text.replaceAll(before, () => after);
  }, code);
}
