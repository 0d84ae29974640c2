-- Types an old idiom into the open buffer, waits for its finding, picks its fix from the menu, and saves.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), 'Gave up waiting for ' .. what)
end

local function run()
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { '<p>é</p>', '😀 <button on:click={go}>Go</button>' })
  wait_for('a finding', function() return #vim.diagnostic.get(0) > 0 end)
  local finding = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, finding.lnum, finding.lnum + 1, true)[1]
  io.stdout:write(finding.source, ' ', finding.code, ' at ', line:sub(finding.col + 1, finding.col + 8), '\n')

  vim.ui.select = function(items, options, choose)
    io.stdout:write(options.format_item(items[1]), '\n')
    choose(items[1])
  end
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
  vim.lsp.buf.code_action()
  wait_for('the fix', function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd('write')
end

local succeeded, failure = pcall(run)
io.stdout:write(succeeded and '' or failure)
vim.cmd(succeeded and 'quitall' or 'cquit')
