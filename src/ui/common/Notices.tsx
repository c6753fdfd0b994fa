import { dismiss, useNotices } from '../state/notices';

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map((notice) => (
        <div key={notice.text} className={notice.isError ? 'notice error' : 'notice'}>
          <p role={notice.isError ? 'alert' : 'status'}>{notice.text}</p>
          {notice.actions?.map(({ label, act }) => (
            <button
              key={label}
              onClick={() => {
                dismiss(notice);
                act();
              }}
            >
              {label}
            </button>
          ))}
          <button className="quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ✕
          </button>
        </div>
      ))}
    </div>
  );
}
