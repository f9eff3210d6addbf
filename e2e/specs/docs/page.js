export const DOM = '/packages/dom/dist';

export const RECORD_ERRORS = `<script>
  window.errors = [];
  addEventListener('scrollwork:error', ({ detail }) => errors.push(detail.message));
  addEventListener('error', ({ message }) => errors.push(message));
</script>`;
