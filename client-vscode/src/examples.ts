export interface Examples {
  accept: string[][];
  reject: string[][];
}

/** Splits a file of examples into lists of tokens. The server reads their quotes and `ε`. */
export function readExamples(text: string): Examples {
  const examples: Examples = { accept: [], reject: [] };
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [sign, ...tokens] = line.trim().split(/\s+/);
    if (sign === "+") {
      examples.accept.push(tokens);
    } else if (sign === "-") {
      examples.reject.push(tokens);
    } else if (sign && !sign.startsWith("#")) {
      throw new Error(`line ${index + 1} of the examples must start with '+ ', '- ' or '#'.`);
    }
  }
  return examples;
}
