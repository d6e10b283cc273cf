-- Neovim

-- [Options]

-- Space is the leader: either thumb reaches it.
vim.g.mapleader = " "

--[[
  Undo survives closing a file, which makes swap files
  more trouble than they are worth.
]]
vim.opt.undofile = true
vim.opt.swapfile = false
-- vim.opt.relativenumber = true

-- [Keys]

vim.keymap.set("n", "<leader>w", "<cmd>write<cr>", { desc = "Save the file" })
vim.keymap.set({ "n", "v" }, "<leader>y", '"+y', {
  desc = "Copy to the system clipboard",
})
