// esbuild gathers imported style sheets into report.css.
declare module '*.css';
