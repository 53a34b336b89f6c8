-- Starts the server and sends it requests, on Neovim 0.7 and later.
local config = require("gramlens.config")

local M = {}

---@type {client: table, id: integer}?
local pending

---@return table[]
function M.all()
  return vim.tbl_filter(function(client)
    return client.name == "gramlens"
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

--- A client's functions became methods in Neovim 0.11.
---@param client table
---@param name string
local function call(client, name, ...)
  if vim.lsp.config then
    return client[name](client, ...)
  end
  return client[name](...)
end

---@type integer?
local client_id

---@param buffer integer
local function attach(buffer)
  if not client_id then
    local settings = config.for_client()
    if vim.fn.executable(settings.cmd[1]) == 0 then
      vim.notify("gramlens: cannot run " .. settings.cmd[1] .. "; see :checkhealth gramlens", vim.log.levels.WARN)
      return
    end
    settings.root_dir = vim.fn.getcwd()
    settings.on_exit = function()
      client_id = nil
    end
    client_id = vim.lsp.start_client(settings)
  end
  vim.lsp.buf_attach_client(buffer, client_id)
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.bo[buffer].tagfunc = "v:lua.vim.lsp.tagfunc"
end

function M.start_with_grammars()
  if vim.lsp.config then
    vim.lsp.enable("gramlens")
    return
  end
  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("gramlens", {}),
    pattern = config.FILETYPES,
    callback = function()
      attach(vim.api.nvim_get_current_buf())
    end,
  })
end

--- Stops the request that is running, if there is one.
function M.cancel()
  if pending then
    call(pending.client, "cancel_request", pending.id)
    pending = nil
  end
end

--- Sends a request in place of any that is still running.
---@param method string
---@param params table
---@param on_result fun(result: table)
function M.request(method, params, on_result)
  local client = M.all()[1]
  if not client then
    error("the server is not running; open a grammar, or see :checkhealth gramlens", 0)
  end
  M.cancel()
  params.timeoutMs = config.options().timeout_ms
  local this = { client = client }
  this.id = select(2, call(client, "request", method, params, function(problem, result)
    if pending ~= this then
      return
    end
    pending = nil
    if problem then
      vim.notify("gramlens: " .. problem.message, vim.log.levels.ERROR)
    else
      on_result(result)
    end
  end))
  pending = this
end

return M
