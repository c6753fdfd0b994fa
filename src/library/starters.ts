// The programs that the first page offers.
import chaser from './programs/chaser.mac?program';
import counter from './programs/counter.mac?program';
import hello from './programs/hello.mac?program';

export const STARTERS = [hello, chaser, counter];
