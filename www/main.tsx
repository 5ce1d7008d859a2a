import "./styles/base.css";

document.getElementById("how-to-start")?.remove();
