local ReplicatedStorage = game:GetService("ReplicatedStorage")
local sim = require(ReplicatedStorage.Simulator).sim
local Gui = require(script.Parent.Gui)
local Snippet = require(script.Parent.Snippet)

-- A button that shows a label when it is clicked.
local function addButton(text: string, labelName: string, labelText: () -> string)
	local button = Gui.show("TextButton", { Text = text })
	button.Activated:Connect(function()
		Gui.screen({ [labelName] = Gui.new("TextLabel", { Text = labelText() }) })
	end)
end

return function()
	describe("the testing package's spec", function()
		beforeEach(function()
			addButton("Claim", "Gift", function() return if sim.player:IsInGroupAsync(1) then "50 coins" else "None" end)
		end)
		Snippet.asSpecs("testing")
	end)

	describe("the testing guide's spec", function()
		beforeEach(function()
			addButton("Shop", "Coins", function() return "Coins: 100" end)
		end)
		Snippet.asSpecs("shop-spec")
	end)
end
