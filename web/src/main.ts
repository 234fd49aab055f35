document.title = "Leatherback";
