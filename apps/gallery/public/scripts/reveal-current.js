// Scrolls the list of demos, and never the page, so that the current one is in sight.
const contents = document.querySelector('.contents');
const current = contents.querySelector('[aria-current="page"]');
contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
