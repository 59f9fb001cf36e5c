import project from "../../package.json";

export const VERSION: string = project.version;
