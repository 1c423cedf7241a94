local ReplicatedStorage = game:GetService("ReplicatedStorage")
local sim = require(ReplicatedStorage.Simulator).sim
local Gui = require(script.Parent.Gui)
local Snippet = require(script.Parent.Snippet)

local Packages = ReplicatedStorage.Packages

return function()
	it("charm: the label follows an atom, and the box writes one", function()
		local shop = Gui.shop()
		local locals = Snippet.onClient("charm", shop)
		locals.profile({ coins = 5 })
		expect(shop.Coins.Text).to.equal("5 coins")
		expect(shop.PetName.Text).to.equal("Rex")
		sim.type(shop.PetName, "Pip\n")
		expect(locals.petName()).to.equal("Pip")
	end)

	it("fusion: the label follows Inlay's state until it is destroyed", function()
		local screen = Gui.screen()
		local coins = Snippet.onClient("fusion", screen).coins
		local label = screen.TextLabel
		coins:set(5)
		sim.step(2)
		expect(label.Text).to.equal("5 coins")
		label:Destroy()
		sim.step(2)
		coins:set(6)
		sim.step(2)
		expect(label.Text).to.equal("5 coins")
	end)

	it("react: the label counts up to a new prop", function()
		local React, Wallet, screen = require(Packages.React), Snippet.asModule("react"), Gui.screen()
		local root = require(Packages.ReactRoblox).createRoot(screen)
		root:render(React.createElement(Wallet, { coins = 100 }))
		sim.step(3)
		local label = screen:FindFirstChildOfClass("TextLabel")
		expect(label.Text).to.equal("100 coins")
		root:render(React.createElement(Wallet, { coins = 150 }))
		Gui.expectCounting(label, "150 coins")
	end)

	it("roact: the label counts up", function()
		local screen = Gui.screen()
		Snippet.onClient("roact", screen)
		Gui.expectCounting(screen:FindFirstChildOfClass("TextLabel"), "150 coins")
	end)

	it("vide: the label counts up to a source's new value", function()
		local Vide, Wallet, screen = require(Packages.Vide), Snippet.asModule("vide"), Gui.screen()
		local coins = Vide.source(100)
		Vide.mount(function() return Wallet({ coins = coins }) end, screen)
		expect(screen.TextLabel.Text).to.equal("100 coins")
		coins(150)
		Gui.expectCounting(screen.TextLabel, "150 coins")
	end)
end
