const products = 'postgres(?:ql)?|mysql|mariadb|sqlserver|mssql|oracle';
const start = new RegExp(String.raw`^\s*["']?(jdbc:|sqlite3?:|(${products})(\+\w+)?:/)`, 'i');

/** Whether a text names a database rather than a file, even if it is malformed or of a product that we cannot reach. */
export const isDatabaseUrl = (text: string): boolean => start.test(text);

/** Up to a user's name and its colon. A path that was made of a URL has lost a slash. */
const login = String.raw`((?:\w://|(?:${products}):[/\\])[^\s:/[@]*:|\w://[^\s:/[]*:(?=.*@))`;

/** Hides the password of each URL in a text. One that is not encoded may hold any character, so too much may go. */
export const withoutPassword = (text: string): string =>
  text
    .replace(
      /([?&;\s](?:ssl)?password|[?&;]pwd)=.*/gi,
      (all, name: string) => `${name}=***${all.includes('@') ? '@' : ''}`,
    )
    .replace(new RegExp(String.raw`${login}(?:.*(?=@)|(?!\d{1,5}(?![^\s/?'",]))\S+)`, 'gi'), '$1***');
