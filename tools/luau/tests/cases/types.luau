local ReplicatedStorage = game:GetService("ReplicatedStorage")
local check = require(ReplicatedStorage.check)
local typedNames = require(ReplicatedStorage.typedNames)

local cases = {}

local function namesIn(module)
	local names = {}
	for name in require(module) do
		table.insert(names, name)
	end
	table.sort(names)
	return table.concat(names, " ")
end

cases["the type of each table names just what the table holds"] = function()
	check.equal(namesIn(ReplicatedStorage.Inlay), typedNames.Inlay)
	for _, piece in ReplicatedStorage.Inlay:GetChildren() do
		if piece:IsA("ModuleScript") and piece.Name ~= "Types" and type(require(piece)) == "table" then
			check.equal(namesIn(piece), typedNames[piece.Name])
		end
	end
end

return cases
