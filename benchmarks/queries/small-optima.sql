SELECT concat('`', algorithm, '`') AS algorithm,
       format_number(count(*), 0) AS `instances with a proven optimum`,
       format_number(avg(ratio_to_best), 4) AS mean,
       format_number(max(ratio_to_best), 3) AS worst
FROM versus_best
WHERE status = 'ok' AND algorithm <> 'exact' AND best_makespan <= best_bound * (1 + 1e-6)
GROUP BY versus_best.algorithm
ORDER BY avg(ratio_to_best)
