--!strict
local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Inlay = require(ReplicatedStorage.Inlay)
local Prices = require(ReplicatedStorage.Shared.Prices)

local player = Players.LocalPlayer
local playerGui = player:WaitForChild("PlayerGui")

Inlay.dialogClient()
Inlay.switchTags(Inlay.inputLayout, Inlay.LAYOUT_TAGS)

-- These outlive the GUI, which each respawn replaces.
local isOpen = Inlay.state(true)
local coins = Inlay.fromAttribute(player, "Coins", 0)
local countedCoins = Inlay.spring(coins)

local function bindWindow(window: Frame)
	Inlay.hydrate(window, {
		Visible = isOpen,
		named = {
			Coins = {
				Text = function() return `{math.round(countedCoins:get())} coins` end,
			},
			Buy = {
				Text = `Potion: {Prices.potion} coins`,
				onClick = function() ReplicatedStorage.Buy:FireServer() end,
			},
		},
	})
	Inlay.draggable(window, {
		handle = window:WaitForChild("TitleBar") :: TextLabel,
		bounds = "screen",
	})
end

Inlay.whenChild(playerGui, "Shop", function(shop: ScreenGui)
	Inlay.hydrate(shop, {
		named = { Toggle = { onClick = function() isOpen:toggle() end } },
	})
	bindWindow(shop:WaitForChild("Window") :: Frame)
end)
