--!strict
-- Each line that ends in `-- error` must be refused, and no other.
local Inlay = require(game:GetService("ReplicatedStorage").Inlay)

local player: Player = game:GetService("Players"):GetPlayers()[1]
local server = Inlay.dialogServer({ queueLimit = 5 })

server:show("everyone", { text = "Door unlocked", duration = 2 }):dismiss()
server:show({ player }, { pages = { "One", "Two" } })
print(server:show(player, { text = "Hello" }).closed:expect().status)
server:show("nobody", { text = "Hello" }) -- error
server:show(player, { text = 5 }) -- error

local outcome = server:ask(player, { text = "Join?", choices = { "Yes", "No" } }):expect()
if outcome.status == "answered" then
	local _: string = outcome.choice
end
local _: number = outcome.choice -- error
local question = { text = "Join?", choices = { "Yes", "No" }, timeout = 15 }
server:ask(player, question):andThen(function(result) print(result.choice == "Yes") end)
server:ask(player, { text = "Join?" }) -- error
local _: string = Inlay.filterText("Hello", player):expect()

local client = Inlay.dialogClient({ view = Inlay.toastView({ corner = "TopLeft", theme = { text = Color3.new() } }) })
client.shown:Connect(function(dialog)
	dialog:answer(dialog.choices[1])
	dialog:answer(1) -- error
	print(dialog:timeLeft() + dialog.page)
end)
Inlay.bannerView({ theme = { accent = Inlay.state(Color3.new()) } })
Inlay.bannerView({ theme = { accent = "red" } }) -- error in the new solver
Inlay.dialogClient({ view = false })
Inlay.dialogClient({
	view = function(dialog)
		local label = Inlay.create("TextLabel", { Text = function() return dialog:get().text end })
		return function() label:Destroy() end
	end,
})

local framework: any = {}
local coins = Inlay.state(100)
local InlayReact = Inlay.bridgeReact(framework)
local _: number = InlayReact.useValue(coins)
local _: string = InlayReact.useValue(coins) -- error
local _: number = InlayReact.useOwned(function() return Inlay.spring(coins) end):get()
local _: number = InlayReact.fromBinding(framework.binding):get()
InlayReact.useBehaviorRef(function(gui: Frame) return Inlay.draggable(gui) end, {})
Inlay.bridgeRoact(framework).toBinding(coins)
local _: Frame = Inlay.bridgeFusion(framework).withBehavior({}, Instance.new("Frame"), Inlay.draggable)
Inlay.spring(Inlay.bridgeVide(framework).fromSource(function() return 1 end))
Inlay.twoWay(Inlay.bridgeCharm(framework).fromAtom(framework.atom))
Inlay.bridgeCharm(framework).useValue(coins) -- error
