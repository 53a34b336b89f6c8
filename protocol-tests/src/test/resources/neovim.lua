-- A user opens a faulty grammar, mends it, and compares it with another.
local PATIENCE_MS = 60000

local function wait_for(what, condition)
  if not vim.wait(PATIENCE_MS, condition, 20) then
    error("never saw " .. what .. "; diagnostics: " .. vim.inspect(vim.diagnostic.get(0)))
  end
end

-- Waits for a diagnostic on the given line, counted from 1, that marks exactly `text`.
local function expect(code, line, text)
  wait_for(code .. " at '" .. text .. "'", function()
    for _, found in ipairs(vim.diagnostic.get(0, { lnum = line - 1 })) do
      local marked = vim.fn.getline(line):sub(found.col + 1, found.end_col)
      if (found.code or found.user_data.lsp.code) == code and marked == text then
        return true
      end
    end
    return false
  end)
end

local function scenario()
  vim.fn.writefile({
    "Start -> call Call | mirror Mirror",
    "Call -> name | name open close",
    "Mirror -> Even | Double",
    "Spare -> name",
    "Even -> a Even a | c",
    "Double -> a Double a a | a c a a",
  }, "faulty.gram")
  vim.fn.writefile({ "Start -> call name | mirror a | mirror b" }, "reference.gram")
  vim.cmd("edit faulty.gram")

  local status
  local id = vim.lsp.start_client({
    name = "gramlens",
    cmd = { os.getenv("GRAMLENS"), "lsp" },
    root_dir = vim.fn.getcwd(),
    on_exit = function(code)
      status = code
    end,
  })
  vim.lsp.buf_attach_client(0, id)
  expect("ll-conflict", 2, "name open close")
  expect("unreachable-rule", 4, "Spare")
  expect("potential-ambiguity", 3, "Even")

  vim.cmd([[2s/name | name open close/name (open close)?/]])
  vim.cmd([[3s/-> .*/-> a | b/]])
  vim.cmd("4,6delete")
  wait_for("the diagnostics clear", function()
    return #vim.diagnostic.get(0) == 0
  end)

  local reply = vim.lsp.get_client_by_id(id).request_sync("grammar/compare", {
    grammar = { uri = vim.uri_from_bufnr(0) },
    reference = { uri = vim.uri_from_fname(vim.fn.getcwd() .. "/reference.gram") },
    timeoutMs = PATIENCE_MS,
  }, PATIENCE_MS, 0)
  assert(reply.result and reply.result.verdict == "different", vim.inspect(reply))
  local example = reply.result.counterexample
  assert(table.concat(example.tokens, " ") == "call name open close", vim.inspect(example))
  assert(example.acceptedBy == "grammar", vim.inspect(example))

  vim.lsp.stop_client(id)
  wait_for("a clean exit", function()
    return status == 0
  end)
end

local passed, problem = pcall(scenario)
if passed then
  io.stdout:write("passed\n")
else
  io.stderr:write(tostring(problem), "\n")
end
vim.cmd(passed and "qall!" or "cquit 1")
