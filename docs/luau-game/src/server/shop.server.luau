--!strict
local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Inlay = require(ReplicatedStorage.Inlay)
local Prices = require(ReplicatedStorage.Shared.Prices)

local dialogs = Inlay.dialogServer()

Players.PlayerAdded:Connect(function(player)
	player:SetAttribute("Coins", Prices.startingCoins)
end)

ReplicatedStorage.Buy.OnServerEvent:Connect(function(player: Player)
	local outcome = dialogs:ask(player, {
		text = `Buy a potion for {Prices.potion} coins?`,
		choices = { "Yes", "No" },
		key = "purchase", -- A second request replaces the first.
	}):expect()
	if outcome.choice ~= "Yes" then
		return
	end

	-- The player chose when to answer, so count their coins only now.
	local coins = player:GetAttribute("Coins") :: number
	if coins < Prices.potion then
		dialogs:show(player, { text = "You cannot afford that.", key = "purchase" })
		return
	end
	player:SetAttribute("Coins", coins - Prices.potion)
end)
