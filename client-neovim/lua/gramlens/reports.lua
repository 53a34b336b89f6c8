-- Turns the result of each request into lines to read and places to visit.
local M = {}

---@class gramlens.Report
---@field lines string[]
---@field places {location: table, text: string}[]
local Report = {}
Report.__index = Report

---@param text string
---@param depth integer?
function Report:add(text, depth)
  for _, line in ipairs(vim.split(text, "\n", { plain = true })) do
    table.insert(self.lines, string.rep("  ", depth or 0) .. line)
  end
end

---@param location table
---@param text string
function Report:point(location, text)
  table.insert(self.places, { location = location, text = text })
end

---@param sentence table
function Report:sentence(sentence)
  local tokens = table.concat(sentence.tokens, " ")
  if sentence.text and sentence.text ~= tokens then
    self:add(sentence.text, 2)
  end
  self:add(tokens == "" and "(the empty sentence)" or tokens, 2)
end

---@param tree table
function Report:tree(tree)
  self:add("")
  for _, node in ipairs(tree.nodes) do
    self:add(node.rule or node.token, math.min(node.depth, 40) + 1)
  end
end

---@param ref gramlens.Ref
---@return string
local function name_of(ref)
  return vim.fn.fnamemodify(vim.uri_to_fname(ref.uri), ":t") .. (ref.revision and "@" .. ref.revision or "")
end

---@type table<string, fun(report: gramlens.Report, result: table, params: table)>
local WRITERS = {}

function WRITERS.compare(report, result, params)
  local example = result.counterexample
  if result.verdict == "equivalent" then
    report:add("equivalent to " .. name_of(params.reference) .. ": proved (" .. result.method .. ") and checked")
  elseif not example then
    local checked = result.checkedUpToLength
    report:add("unknown" .. (checked and ": no counterexample has up to " .. checked .. " tokens" or ""))
  else
    report:add("different: only " .. name_of(params[example.acceptedBy]) .. " accepts this sentence")
    report:sentence(example)
    for _, refusal in ipairs(example.refusal) do
      report:add(name_of(params[example.acceptedBy == "grammar" and "reference" or "grammar"]) .. " " .. refusal)
    end
    for _, cause in ipairs(example.locations) do
      local side = params[cause.side]
      local file = name_of({ uri = cause.location.uri, revision = side.revision })
      report:add(file .. ":" .. cause.location.range.start.line + 1 .. ": " .. cause.message)
      -- A line of an old revision is not that line of today's file.
      if not side.revision then
        report:point(cause.location, cause.message)
      end
    end
    report:tree(example.tree)
  end
end

function WRITERS.conformance(report, result, params)
  WRITERS.compare(report, result, params)
  for _, obligation in ipairs(result.obligations) do
    report:add("\n" .. (obligation.holds and "holds:" or "does not hold:"))
    for _, side in ipairs({ obligation.grammar, obligation.reference }) do
      report:add(side.rule .. " = " .. (side.expression or "?"), 1)
    end
  end
end

function WRITERS.ambiguity(report, result)
  report:add(result.verdict .. (result.method and " (" .. result.method .. ")" or ""))
  for _, found in ipairs(vim.list_extend(result.ambiguities, result.potential)) do
    report:add("\n" .. found.diagnostic.message)
    report:point(found.diagnostic, found.diagnostic.message:match("[^\n]*"))
  end
  for _, suspect in ipairs(result.verdict == "unknown" and result.suspects or {}) do
    report:add("suspect: " .. suspect.rule)
    for _, location in ipairs(suspect.locations) do
      report:point(location, "two trees may part here")
    end
  end
end

function WRITERS.table(report, result)
  report:add("LL(" .. result.k .. "): " .. result.verdict)
  for _, rule in ipairs(result.rules) do
    report:add("\n" .. rule.rule .. (rule.nullable and " (nullable)" or ""))
    report:add("FIRST   " .. table.concat(rule.first, " ") .. "\nFOLLOW  " .. table.concat(rule.follow, " "), 1)
  end
  for _, row in ipairs(result.table) do
    report:add("\n" .. row.rule .. (row.part and ": " .. row.part or ""))
    for _, choice in ipairs(row.choices) do
      report:add(choice.number .. ". " .. choice.text, 1)
    end
    for _, cell in ipairs(row.cells) do
      local entry = table.concat(cell.lookahead, " ") .. " => " .. table.concat(cell.choices, " or ")
      report:add(entry .. (cell.conflict and "  (conflict)" or ""), 2)
      if cell.conflict then
        report:point(row.location, "conflict on " .. entry)
      end
    end
  end
end

function WRITERS.generate(report, result)
  for _, sentence in ipairs(result.sentences) do
    report:add(sentence.text or table.concat(sentence.tokens, " "))
  end
end

function WRITERS.parse(report, result)
  local problem = result.error
  report:add(result.verdict .. (result.accepted and ", trees: " .. (result.trees or "not counted") or ""))
  if problem then
    report:add("line " .. problem.line .. ", column " .. problem.column .. ": " .. problem.message)
  elseif result.tree then
    report:tree(result.tree)
  end
end

function WRITERS.repair(report, result)
  report:add(result.verdict .. (result.cost and ", edits: " .. result.cost or ""))
  for _, edit in ipairs(result.edits) do
    report:add(edit.message, 1)
  end
  if result.sentence then
    report:add("\n" .. (result.sentence.text or table.concat(result.sentence.tokens, " ")))
  end
end

function WRITERS.synthesize(report, result)
  report:add(result.grammar or result.verdict)
end

--- From Neovim 0.12 on, JSON's null arrives as vim.NIL, which counts as true.
---@param value any
---@return any
local function without_nulls(value)
  if value == vim.NIL then
    return nil
  end
  return type(value) == "table" and vim.tbl_map(without_nulls, value) or value
end

---@param method string
---@param result table
---@param params table
---@return gramlens.Report
function M.of(method, result, params)
  local report = setmetatable({ lines = {}, places = {} }, Report)
  result = without_nulls(result)
  WRITERS[method](report, result, params)
  for _, note in ipairs(result.assumptions or result.notes or {}) do
    report:add("note: " .. note)
  end
  return report
end

return M
