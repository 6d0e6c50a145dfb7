// three.js is loaded as a global by the page that uses the material.
declare const THREE: any;
