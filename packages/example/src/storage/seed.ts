import type Sqlite from 'better-sqlite3';
import { searchText } from './search-text.js';

type Seed = [title: string, author: string, year: number, genre: string, copies: number, code: string, summary: string];

// prettier-ignore
const BOOKS: readonly Seed[] = [
  ['Pride and Prejudice', 'Jane Austen', 1813, 'novel', 3, 'pride', 'Elizabeth Bennet makes up her mind about Mr Darcy in one evening, and spends a year unmaking it.'],
  ['Frankenstein', 'Mary Shelley', 1818, 'gothic', 2, 'frankenstein', 'A student gives life to a creature and runs from it. The creature learns to read, and comes looking for him.'],
  ['Moby-Dick', 'Herman Melville', 1851, 'adventure', 1, 'whale', 'A whaling voyage becomes one captain’s pursuit of the animal that took his leg.'],
  ['The Time Machine', 'H. G. Wells', 1895, 'speculative', 2, 'time', 'An inventor visits the year 802,701 and finds out what became of the rich and the poor.'],
  ['Les Misérables', 'Victor Hugo', 1862, 'novel', 2, 'valjean', 'A released convict tries to live a good life, with a policeman always a street behind.'],
  ['Leaves of Grass', 'Walt Whitman', 1855, 'poetry', 1, 'grass', 'Long, unrhymed lines that try to fit a whole country into one voice.'],
  ['Jane Eyre', 'Charlotte Brontë', 1847, 'gothic', 2, 'eyre', 'A governess takes a post in a house where something laughs on the top floor.'],
  ['The Hound of the Baskervilles', 'Arthur Conan Doyle', 1902, 'mystery', 3, 'hound', 'Watson goes to Dartmoor to guard an heir from a family legend that leaves paw prints.'],
  ['Treasure Island', 'Robert Louis Stevenson', 1883, 'adventure', 2, 'treasure', 'A boy, a map, and a ship’s cook who is much too friendly.'],
  ['Walden', 'Henry David Thoreau', 1854, 'nonfiction', 1, 'walden', 'Two years in a cabin by a pond, with the accounts kept to the half cent.'],
  ['Middlemarch', 'George Eliot', 1872, 'novel', 2, 'middlemarch', 'Two idealists marry the wrong people in a town that notices everything.'],
  ['Dracula', 'Bram Stoker', 1897, 'gothic', 2, 'dracula', 'Letters and diaries trace a count’s move from Transylvania to London.'],
  ['Alice’s Adventures in Wonderland', 'Lewis Carroll', 1865, 'speculative', 3, 'alice', 'A sensible child falls into a country where every argument is valid and none is sound.'],
  ['Madame Bovary', 'Gustave Flaubert', 1857, 'novel', 1, 'bovary', 'A country doctor’s wife tries to live like the novels she has read, on credit.'],
  ['The Moonstone', 'Wilkie Collins', 1868, 'mystery', 1, 'moonstone', 'A diamond vanishes after a birthday dinner, and each witness tells it differently.'],
  ['Vingt mille lieues sous les mers', 'Jules Verne', 1870, 'adventure', 2, 'nemo', 'Three men who hunt a sea monster end up as its passengers.'],
  ['Wuthering Heights', 'Emily Brontë', 1847, 'gothic', 1, 'heights', 'A foundling’s grudge works through two houses and two generations.'],
  ['On the Origin of Species', 'Charles Darwin', 1859, 'nonfiction', 1, 'origin', 'It starts with pigeons, and ends by relating every living thing to every other.'],
  ['Great Expectations', 'Charles Dickens', 1861, 'novel', 2, 'pip', 'A blacksmith’s boy comes into money and guesses wrongly whom to thank.'],
  ['Les Fleurs du mal', 'Charles Baudelaire', 1857, 'poetry', 1, 'fleurs', 'Strict verse about boredom, beauty and Paris. A court banned six of the poems.'],
  ['The War of the Worlds', 'H. G. Wells', 1898, 'speculative', 2, 'mars', 'Martians land in Surrey and treat England as England treats its colonies.'],
  ['Little Women', 'Louisa May Alcott', 1868, 'novel', 2, 'march', 'Four sisters grow up short of money while their father is away at the war.'],
  ['The Souls of Black Folk', 'W. E. B. Du Bois', 1903, 'nonfiction', 1, 'souls', 'Fourteen essays on Black life in America, forty years after emancipation.'],
  ['Don Quijote', 'Miguel de Cervantes', 1605, 'adventure', 1, 'quijote', 'A gentleman reads too many romances and rides out to be in one.'],
  ['The Picture of Dorian Gray', 'Oscar Wilde', 1890, 'gothic', 2, 'dorian', 'A young man stays beautiful while his portrait keeps the record.'],
  ['Goblin Market and Other Poems', 'Christina Rossetti', 1862, 'poetry', 1, 'goblin', 'One sister tastes the goblins’ fruit, and the other goes to win her back.'],
];

/** Fills a new database with books that are in the public domain, each with a short link. */
export function seed(connection: Sqlite.Database): void {
  const addBook = connection.prepare(
    'INSERT INTO books (title, author, year, genre, copies, summary, search_text) VALUES (?, ?, ?, ?, ?, ?, ?)',
  );
  const addLink = connection.prepare('INSERT INTO short_links (code, book_id) VALUES (?, ?)');
  // The catalogue shows the newest first.
  for (const [title, author, year, genre, copies, code, summary] of BOOKS.toReversed()) {
    addLink.run(
      code,
      addBook.run(title, author, year, genre, copies, summary, searchText(title, author)).lastInsertRowid,
    );
  }
}
