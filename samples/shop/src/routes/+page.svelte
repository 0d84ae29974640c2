<script>
  import { page } from '$app/stores';

  export let data;
</script>

<h1>{data.title}</h1>
<p>{$page.url.pathname}</p>
