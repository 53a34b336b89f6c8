if vim.g.loaded_gramlens then
  return
end
vim.g.loaded_gramlens = true

vim.api.nvim_create_user_command("Gramlens", function(call)
  require("gramlens.commands").run(call)
end, {
  nargs = "+",
  range = true,
  desc = "Compare, examine or try out the grammar in this buffer",
  complete = function(lead, line)
    return require("gramlens.commands").complete(lead, line)
  end,
})

require("gramlens.client").start_with_grammars()
