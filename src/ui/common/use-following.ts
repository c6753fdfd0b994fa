import { useEffect, useLayoutEffect, useRef } from 'react';

const NEAR_THE_END_PX = 40;

const sizeOf = ({ clientWidth, clientHeight }: Element): string => `${clientWidth} ${clientHeight}`;

class Follower {
  following = true;
  private top = 0;
  private size = '';

  /** Notes where the reader has put the paper. */
  look(paper: Element): void {
    const atTheEnd = paper.scrollHeight - paper.scrollTop - paper.clientHeight < NEAR_THE_END_PX;
    // A new size moves the paper too, and that is not the reader's doing.
    const scrolledBack = paper.scrollTop < this.top && sizeOf(paper) === this.size;
    this.following = atTheEnd || (this.following && !scrolledBack);
    this.top = paper.scrollTop;
  }

  keepUp(paper: HTMLElement): void {
    // Scroll events can come after the next line is printed.
    this.look(paper);
    // The browser would scroll back by itself when the oldest lines are dropped.
    paper.style.overflowAnchor = this.following ? 'none' : '';
    if (this.following) paper.scrollTop = paper.scrollHeight;
    this.top = paper.scrollTop;
    this.size = sizeOf(paper);
  }
}

/** Keeps the end of a roll of paper in view, until the reader scrolls back. */
export function useFollowing() {
  const roll = useRef<HTMLDivElement>(null);
  const follower = useRef(new Follower());

  useLayoutEffect(() => {
    if (roll.current) follower.current.keepUp(roll.current);
  });
  useEffect(() => {
    const paper = roll.current;
    if (!paper) return undefined;
    // Measuring it within the observer's turn can resize it again in WebKit, which reports that as an error.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => follower.current.keepUp(paper)));
    observer.observe(paper);
    return () => observer.disconnect();
  }, []);

  return {
    roll,
    onScroll: ({ currentTarget }: { currentTarget: Element }) => follower.current.look(currentTarget),
    follow: () => (follower.current.following = true),
  };
}
