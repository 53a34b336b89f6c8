-- What the user can set in vim.g.gramlens, and the defaults.
local M = {}

---@class gramlens.Options
---@field cmd string[] the command that starts the server
---@field settings table in the form of a gramlens.json
---@field timeout_ms integer for each :Gramlens command

M.FILETYPES = { "antlr4", "antlr3", "pccts", "yacc", "gram", "bnf", "ebnf" }
M.ROOT_MARKERS = { "gramlens.json", ".git" }

--- The launcher beside this plugin's folder, or else the one on the PATH.
---@return string
local function launcher()
  local this_file = debug.getinfo(1, "S").source:sub(2)
  local beside = vim.fn.fnamemodify(this_file, ":p:h:h:h:h") .. "/gramlens"
  return vim.fn.executable(beside) == 1 and beside or "gramlens"
end

---@return gramlens.Options
function M.options()
  local defaults = { cmd = { launcher(), "lsp" }, settings = vim.empty_dict(), timeout_ms = 10000 }
  return vim.tbl_extend("force", defaults, vim.g.gramlens or {})
end

---@return table
function M.for_client()
  local options = M.options()
  return {
    name = "gramlens",
    cmd = options.cmd,
    filetypes = M.FILETYPES,
    root_markers = M.ROOT_MARKERS,
    -- One server for all projects, so that a comparison sees the unsaved text of both sides.
    reuse_client = function(client)
      return client.name == "gramlens" and not client:is_stopped()
    end,
    settings = { gramlens = options.settings },
  }
end

return M
