export { cookies } from "./cookie-jar/cookies.js";
