-- Neovim knows *.y and *.g already. *.cfg is left to the configuration files that usually have it.
for extension, filetype in pairs({ g4 = "antlr4", gram = "gram", bnf = "bnf", ebnf = "ebnf" }) do
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
    pattern = { "*." .. extension, "*." .. extension:upper() },
    command = "setfiletype " .. filetype,
  })
end
