- id: gramlens
  name: gramlens check
  description: Refuses grammars with errors. The first run builds gramlens, with a JDK and Maven.
  language: script
  entry: gramlens check --changed
  args: [--quick]
  files: (?i)\.(g4|y|yy|g|gram|bnf|ebnf)$
  require_serial: true
