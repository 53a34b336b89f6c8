-- Shows a report in one scratch buffer, and its places in the quickfix list.
local M = {}

local NAME = "gramlens://results"
local HEIGHT = 15

---@type integer?
local buffer

---@return integer
local function scratch_buffer()
  if not (buffer and vim.api.nvim_buf_is_valid(buffer)) then
    buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_name(buffer, NAME)
    vim.bo[buffer].bufhidden = "wipe"
    vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = buffer })
  end
  return buffer
end

---@param title string
---@param report gramlens.Report
function M.show(title, report)
  local results = scratch_buffer()
  vim.bo[results].modifiable = true
  vim.api.nvim_buf_set_lines(results, 0, -1, true, report.lines)
  vim.bo[results].modifiable = false
  if vim.fn.bufwinid(results) < 0 then
    local editing = vim.api.nvim_get_current_win()
    vim.cmd("botright " .. HEIGHT .. "split")
    vim.api.nvim_win_set_buf(0, results)
    vim.api.nvim_set_current_win(editing)
  end
  local items = vim.tbl_map(function(place)
    local item = vim.lsp.util.locations_to_items({ place.location }, "utf-16")[1]
    return vim.tbl_extend("force", item, { text = place.text })
  end, report.places)
  vim.fn.setqflist({}, " ", { title = "Gramlens " .. title, items = items })
end

return M
