import { connection } from 'next/server';

/** Stands for a query that is made on every request. */
export async function load(title, ms) {
  await connection();
  await new Promise((resolve) => setTimeout(resolve, ms));
  return title;
}
