# Without this, the settings at the top of the repository would audit it with the .NET guide alone.
feeds: [svelte]
