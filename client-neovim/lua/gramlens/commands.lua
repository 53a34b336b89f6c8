-- The subcommands of :Gramlens.
local client = require("gramlens.client")
local config = require("gramlens.config")
local reports = require("gramlens.reports")
local view = require("gramlens.view")

local M = {}

---@class gramlens.Call
---@field argument string all that follows the subcommand
---@field lines string[] the range, or else the whole buffer
---@field has_range boolean

---@alias gramlens.Ref {uri: string, revision: string?}

--- The grammar that was last asked about, for commands that are given in another buffer.
---@type gramlens.Ref?
local last_grammar

--- The last reference of each grammar, by URI.
---@type table<string, gramlens.Ref>
local references = {}

---@return boolean
local function in_grammar()
  return vim.tbl_contains(config.FILETYPES, vim.bo.filetype)
end

---@return gramlens.Ref
local function grammar()
  last_grammar = in_grammar() and { uri = vim.uri_from_bufnr(0) } or last_grammar
  local alternate = vim.fn.bufnr("#")
  if not in_grammar() and alternate > 0 and vim.tbl_contains(config.FILETYPES, vim.bo[alternate].filetype) then
    last_grammar = { uri = vim.uri_from_bufnr(alternate) }
  end
  return last_grammar or error("this buffer is no grammar; open one first", 0)
end

---@param path string
---@return gramlens.Ref
local function reference(path)
  local uri = grammar().uri
  if path ~= "" then
    references[uri] = { uri = vim.uri_from_fname(vim.fn.fnamemodify((path:gsub("\\ ", " ")), ":p")) }
  end
  return references[uri] or error("name the file of the reference", 0)
end

---@param call gramlens.Call
---@return string
local function input(call)
  if call.argument == "" and not call.has_range and in_grammar() then
    error("give the text as an argument or a range, or use this in the input's buffer", 0)
  end
  return call.argument ~= "" and call.argument or table.concat(call.lines, "\n")
end

--- The server reads their quotes and the empty word.
---@param text string
---@return string[]
local function words(text)
  local found = {}
  for word in text:gmatch("%S+") do
    table.insert(found, word)
  end
  return found
end

---@param lines string[]
---@return table
local function examples(lines)
  local params = { accept = {}, reject = {} }
  for number, line in ipairs(lines) do
    local sign, tokens = line:match("^%s*([+-])(.*)")
    if sign then
      table.insert(sign == "+" and params.accept or params.reject, words(tokens))
    elseif not line:match("^%s*$") and not line:match("^%s*#") then
      error("line " .. number .. " is no example; start it with + or -", 0)
    end
  end
  return params
end

--- Each gives the name of a request and its parameters.
---@type table<string, fun(call: gramlens.Call): string, table>
local REQUESTS = {
  compare = function(call)
    return "compare", { grammar = grammar(), reference = reference(call.argument) }
  end,
  against = function(call)
    local revision = call.argument ~= "" and call.argument or "HEAD"
    return "compare", { grammar = grammar(), reference = { uri = grammar().uri, revision = revision } }
  end,
  conform = function(call)
    return "conformance", { grammar = grammar(), reference = reference(call.argument) }
  end,
  ambiguity = function()
    return "ambiguity", { grammar = grammar() }
  end,
  table = function(call)
    return "table", { grammar = grammar(), k = tonumber(call.argument) }
  end,
  generate = function(call)
    return "generate", { grammar = grammar(), count = tonumber(call.argument) }
  end,
  parse = function(call)
    return "parse", { grammar = grammar(), text = input(call) }
  end,
  repair = function(call)
    return "repair", { grammar = grammar(), text = input(call) }
  end,
  synthesize = function(call)
    return "synthesize", examples(call.lines)
  end,
}

---@return string[]
local function names()
  local all = vim.list_extend(vim.tbl_keys(REQUESTS), { "cancel" })
  table.sort(all)
  return all
end

---@param command table what nvim_create_user_command passes
local function run(command)
  local name, argument = command.args:match("^%s*(%S+)%s*(.*)$")
  if name == "cancel" then
    return client.cancel()
  end
  local request = REQUESTS[name] or error("there is no subcommand '" .. name .. "'; use " .. table.concat(names(), ", "), 0)
  local has_range = command.range > 0
  local lines = vim.api.nvim_buf_get_lines(0, has_range and command.line1 - 1 or 0, has_range and command.line2 or -1, true)
  local method, params = request({ argument = argument, lines = lines, has_range = has_range })
  client.request("grammar/" .. method, params, function(result)
    view.show(name, reports.of(method, result, params))
  end)
end

---@param command table
function M.run(command)
  local ran, problem = pcall(run, command)
  if not ran then
    vim.notify("gramlens: " .. problem, vim.log.levels.ERROR)
  end
end

---@param lead string
---@param line string
---@return string[]
function M.complete(lead, line)
  local name = line:match("Gramlens%s+(%S+)%s")
  if name then
    return (name == "compare" or name == "conform") and vim.fn.getcompletion(lead, "file") or {}
  end
  return vim.tbl_filter(function(candidate)
    return vim.startswith(candidate, lead)
  end, names())
end

return M
