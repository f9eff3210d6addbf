import Link from 'next/link';

const TRAILS = Array.from({ length: 40 }, (_, index) => index + 1);

export default function Trails() {
  return (
    <ul>
      {TRAILS.map((id) => (
        <li key={id}>
          <Link href={`/trails/${id}`} prefetch={false} className="flex h-14 items-center px-4">
            Trail {id}
          </Link>
        </li>
      ))}
    </ul>
  );
}
