-- A user of the plugin opens a grammar, applies a fix, and runs each subcommand.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "never saw " .. what)
end

local function results()
  local buffer = vim.fn.bufnr("gramlens://results")
  return buffer < 0 and "" or table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function expect(command, text)
  vim.cmd("Gramlens " .. command)
  wait_for(text, function()
    return results():find(text, 1, true)
  end)
end

local function apply_a_fix()
  wait_for("a finding", function()
    return #vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }) == 1
  end)
  vim.api.nvim_win_set_cursor(0, { 2, 5 })
  vim.ui.select = function(actions, options, choose)
    choose(vim.tbl_filter(function(action)
      return options.format_item(action):find("Change to 'items'", 1, true)
    end, actions)[1])
  end
  vim.lsp.buf.code_action()
  wait_for("the fix", function()
    return vim.fn.getline(2) == "s : items EOF ;"
  end)
end

local function compare_unsaved_text_of_another_project()
  vim.fn.mkdir("other")
  vim.fn.writefile({ "{}" }, "other/gramlens.json")
  vim.fn.writefile({ "grammar Far;", "s : 'z' EOF ;" }, "other/Far.g4")
  vim.cmd("new other/Far.g4")
  wait_for("the server", function()
    return vim.lsp.buf_is_attached(0, require("gramlens.client").all()[1].id)
  end)
  vim.fn.setline(2, "s : ('b' | 'a' 'b') EOF ;")
  expect("compare Old.g4", "equivalent to Old.g4")
end

local function null_is_no_value()
  local result = vim.json.decode('{"verdict": "unknown", "proof": null, "counterexample": null, "checkedUpToLength": null}')
  local lines = require("gramlens.reports").of("compare", result, {}).lines
  assert(vim.deep_equal(lines, { "unknown" }), vim.inspect(lines))
end

local function scenario()
  vim.fn.writefile({ "grammar New;", "s : itmes EOF ;", "items : 'a'? 'a'? 'b' ;" }, "New.g4")
  vim.fn.writefile({ "grammar Old;", "s : 'a'? 'b' EOF ;" }, "Old.g4")
  vim.opt.runtimepath:append(os.getenv("GRAMLENS_PLUGIN"))
  vim.g.gramlens = { cmd = { os.getenv("GRAMLENS"), "lsp" }, timeout_ms = 60000 }
  vim.cmd("filetype on | runtime plugin/gramlens.lua")
  vim.cmd("edit New.g4")
  apply_a_fix()

  assert(vim.deep_equal(vim.fn.getcompletion("Gramlens co", "cmdline"), { "compare", "conform" }))
  expect("compare Old.g4", "different: only New.g4 accepts this sentence\n    aab")
  vim.cmd("cfirst")
  assert(vim.fn.expand("%:t") == "New.g4" and vim.fn.line(".") == 3, vim.inspect(vim.fn.getqflist()))
  expect("conform", "does not hold:")
  expect("ambiguity", "'items' is ambiguous")
  expect("table", "'a' => 3 or 4  (conflict)")
  expect("generate 3", "aab")
  expect("parse ab", "accepted, trees: 2")
  expect("repair aa", "repaired, edits: 1")
  vim.cmd("new")
  vim.fn.setline(1, { "+ x", "+ x x", "- y" })
  expect("synthesize", "->")
  compare_unsaved_text_of_another_project()
  null_is_no_value()

  vim.cmd("runtime plugin/health.vim | checkhealth gramlens")
  wait_for("a healthy launcher", function()
    return table.concat(vim.fn.getline(1, "$")):find("OK:? gramlens")
  end)
end

local passed, problem = pcall(scenario)
if passed then
  io.stdout:write("passed\n")
  vim.cmd("qall!")
else
  io.stderr:write(problem .. "\n" .. results() .. "\n")
  vim.cmd("cquit 1")
end
