-- :checkhealth gramlens
local client = require("gramlens.client")
local config = require("gramlens.config")

local M = {}

--- These functions moved in Neovim 0.8, and were renamed in 0.10.
---@param kind "start"|"ok"|"info"|"error"
---@param message string
local function report(kind, message, ...)
  local health = vim.health or require("health")
  local write = health[kind] or health["report_" .. kind]
  write(message, ...)
end

function M.check()
  report("start", "gramlens")
  local launcher = config.options().cmd[1]
  if vim.fn.executable(launcher) == 0 then
    return report("error", "cannot run " .. launcher, { "Put gramlens on the PATH, or set cmd in vim.g.gramlens." })
  end
  local printed = vim.trim(vim.fn.system({ launcher, "--version" }))
  if vim.v.shell_error ~= 0 then
    return report("error", printed, { "gramlens needs Java 17 or later." })
  end
  report("ok", printed:match("[^\n]*$"))
  report("info", #client.all() > 0 and "The server is running." or "The server starts when you open a grammar.")
end

return M
