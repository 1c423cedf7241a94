-- The bridge asks Vide's graph module which scope is running. Vide's table does not lead to that module, so this
-- looks for it, nearest to Inlay first.
local function isGraphOf(vide, candidate)
	if candidate.Name ~= "graph" or not candidate:IsA("ModuleScript") then
		return false
	end
	local source = candidate.Parent:FindFirstChild("source")
	if not source or not candidate.Parent:FindFirstChild("untrack") then
		return false
	end
	local isLoaded, result = pcall(require, source)
	return isLoaded and result == vide.source
end

return function(vide)
	local ancestor = script.Parent.Parent.Parent
	while ancestor do
		for _, candidate in ancestor:GetDescendants() do
			-- Scripts may not read every Instance of the game.
			local isReadable, isGraph = pcall(isGraphOf, vide, candidate)
			if isReadable and isGraph then
				return require(candidate)
			end
		end
		ancestor = ancestor.Parent
	end
	error("[luau] bridgeVide: the ModuleScripts of this Vide were not found. Keep Vide and Inlay in the same game.", 0)
end
